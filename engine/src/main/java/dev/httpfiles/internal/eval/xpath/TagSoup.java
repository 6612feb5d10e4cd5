package dev.httpfiles.internal.eval.xpath;

import dev.httpfiles.internal.eval.value.Fault;
import dev.httpfiles.internal.model.Limits;
import java.util.Locale;
import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.parser.Tag;
import org.w3c.dom.Document;

/**
 * Reads HTML and broken XML with jsoup, into the tree that libxml2 would build, as paths in Hurl
 * files expect.
 */
record TagSoup(Document target, boolean html, Limits limits) {
  /** HTML5 adds these where the source has none, and libxml2 does not. */
  private static final Set<String> ADDED = Set.of("tbody", "colgroup");

  static Document html(String text, Document target, Limits limits) {
    Parser parser = Parser.htmlParser().setTrackPosition(true);
    parser.tagSet().onNewTag(tag -> tag.set(Tag.SelfClose));
    return new TagSoup(target, true, limits).fill(Jsoup.parse(text, parser));
  }

  static Document xml(String text, Document target, Limits limits) {
    return new TagSoup(target, false, limits).fill(Jsoup.parse(text, Parser.xmlParser()));
  }

  static void bound(int depth, Limits limits) {
    if (depth > limits.nesting()) {
      throw Fault.inFile(
          "the document nests more than " + limits.nesting() + " deep", Limits.raise("nesting"));
    }
  }

  private Document fill(Element source) {
    target.setStrictErrorChecking(false);
    Element root = source.firstElementChild();
    if (root != null) {
      copy(root, target, 1);
    }
    return target;
  }

  private void copy(Node node, org.w3c.dom.Node parent, int depth) {
    if (node instanceof Element element) {
      bound(depth, limits);
      org.w3c.dom.Node into = isAdded(element) ? parent : parent.appendChild(create(element));
      for (Node child : element.childNodes()) {
        copy(child, into, depth + 1);
      }
    } else if (node instanceof TextNode text) {
      parent.appendChild(target.createTextNode(text.getWholeText()));
    } else if (node instanceof DataNode data) {
      parent.appendChild(target.createTextNode(data.getWholeData()));
    } else if (node instanceof Comment comment) {
      parent.appendChild(target.createComment(comment.getData()));
    }
  }

  private boolean isAdded(Element element) {
    boolean emptyPart =
        element.childNodeSize() == 0 && (element.nameIs("head") || element.nameIs("body"));
    return html
        && (emptyPart || ADDED.contains(element.normalName()))
        && element.sourceRange().isImplicit();
  }

  private org.w3c.dom.Element create(Element element) {
    String namespace = element.tag().namespace();
    boolean plain = html || namespace.equals(Parser.NamespaceXml) || namespace.isEmpty();
    org.w3c.dom.Element copy =
        plain
            ? target.createElement(html ? element.normalName() : element.tagName())
            : target.createElementNS(namespace, element.tagName());
    for (Attribute attribute : element.attributes()) {
      String name = html ? attribute.getKey().toLowerCase(Locale.ROOT) : attribute.getKey();
      // HTML has no namespaces, and the JDK would read one from this attribute.
      if (!html || !name.startsWith("xmlns")) {
        copy.setAttribute(name, attribute.getValue());
      }
    }
    return copy;
  }
}
