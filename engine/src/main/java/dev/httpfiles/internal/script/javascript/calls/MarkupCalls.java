package dev.httpfiles.internal.script.javascript.calls;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.xpath.XPathEvaluationResult;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import javax.xml.xpath.XPathNodes;
import org.jsoup.Jsoup;
import org.jsoup.helper.W3CDom;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.select.Selector;
import org.jspecify.annotations.Nullable;

/** XML and HTML trees, whose nodes a script holds by number. jsoup reads no external entity. */
final class MarkupCalls {
  private final List<Node> nodes = new ArrayList<>();
  private final Map<Node, Integer> numbers = new IdentityHashMap<>();

  @Nullable Object answer(String name, HostCall call) {
    if (name.equals("parse")) {
      Document document =
          Jsoup.parse(call.text(0), "", call.flag(1) ? Parser.htmlParser() : Parser.xmlParser());
      document.outputSettings().prettyPrint(false);
      return number(document);
    }
    if (call.integer(0) >= nodes.size()) {
      throw new IllegalArgumentException("this node belongs to an earlier script");
    }
    Node node = nodes.get(call.integer(0));
    return switch (name) {
      case "describe" -> describe(node);
      case "text" -> text(node);
      case "outer" -> node.outerHtml();
      case "inner" -> element(node).html();
      case "children" -> numbers(node.childNodes().stream());
      case "parent" -> numbers(Stream.ofNullable(node.parent()));
      case "next" -> numbers(Stream.ofNullable(node.nextSibling()));
      case "previous" -> numbers(Stream.ofNullable(node.previousSibling()));
      case "byTag" ->
          below(
              node,
              element ->
                  call.text(1).equals("*") || element.tagName().equalsIgnoreCase(call.text(1)));
      case "byLocalName" ->
          below(
              node,
              element ->
                  call.text(1).equals("*")
                      || element
                          .tagName()
                          .substring(element.tagName().indexOf(':') + 1)
                          .equals(call.text(1)));
      case "byAttribute" ->
          below(
              node,
              element ->
                  element.hasAttr(call.text(1)) && element.attr(call.text(1)).equals(call.text(2)));
      case "byClass" ->
          below(
              node,
              element ->
                  element.classNames().containsAll(List.of(call.text(1).strip().split("\\s+"))));
      case "select" -> select(node, call.text(1));
      case "create" -> number(new Element(call.text(1)));
      case "xpath" -> xpath(element(node), call.text(1));
      default -> throw HostCalls.unknown(name);
    };
  }

  private static Map<String, Object> describe(Node node) {
    Map<String, String> attributes = new LinkedHashMap<>();
    if (node instanceof Element) {
      for (Attribute attribute : node.attributes()) {
        attributes.put(attribute.getKey(), attribute.getValue());
      }
    }
    int type =
        node instanceof Document
            ? 9
            : node instanceof Element
                ? 1
                : node instanceof Comment
                    ? 8
                    : node instanceof TextNode || node instanceof DataNode ? 3 : 7;
    return Map.of("type", type, "name", node.nodeName(), "attributes", attributes);
  }

  private static String text(Node node) {
    if (node instanceof Element element) {
      return element.wholeText()
          + element.dataNodes().stream().map(DataNode::getWholeData).collect(Collectors.joining());
    }
    return node instanceof TextNode text
        ? text.getWholeText()
        : node instanceof Comment comment ? comment.getData() : node.outerHtml();
  }

  private List<Integer> select(Node node, String selector) {
    try {
      return numbers(element(node).select(selector).stream().filter(found -> !found.equals(node)));
    } catch (Selector.SelectorParseException broken) {
      throw new IllegalArgumentException(broken.getMessage(), broken);
    }
  }

  /** A node set gives null, its one text, or a list of texts. */
  private static @Nullable Object xpath(Element context, String path) {
    W3CDom converter = new W3CDom().namespaceAware(false);
    org.w3c.dom.Document document = converter.fromJsoup(context);
    try {
      XPathEvaluationResult<?> result =
          XPathFactory.newDefaultInstance()
              .newXPath()
              .evaluateExpression(
                  path, context instanceof Document ? document : converter.contextNode(document));
      if (!(result.value() instanceof XPathNodes found)) {
        return result.value();
      }
      List<String> texts = new ArrayList<>();
      found.forEach(node -> texts.add(node.getTextContent()));
      return texts.isEmpty() ? null : texts.size() == 1 ? texts.get(0) : texts;
    } catch (XPathExpressionException broken) {
      throw new IllegalArgumentException(path + " is not a valid XPath expression", broken);
    }
  }

  private List<Integer> below(Node node, java.util.function.Predicate<Element> wanted) {
    return numbers(element(node).getAllElements().stream().skip(1).filter(wanted));
  }

  private List<Integer> numbers(Stream<? extends Node> found) {
    return found.map(this::number).toList();
  }

  private int number(Node node) {
    return numbers.computeIfAbsent(
        node,
        added -> {
          nodes.add(added);
          return nodes.size() - 1;
        });
  }

  private static Element element(Node node) {
    if (node instanceof Element element) {
      return element;
    }
    throw new IllegalArgumentException("a " + node.nodeName() + " node has no elements in it");
  }
}
