package dev.httpfiles.internal.junit;

import dev.httpfiles.HttpFiles;
import dev.httpfiles.internal.json.PlainValues;
import dev.httpfiles.internal.model.Value;
import dev.httpfiles.internal.run.Extensions;
import io.restassured.specification.RequestSpecification;
import java.lang.annotation.Annotation;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.commons.support.HierarchyTraversalMode;
import org.junit.platform.commons.support.ReflectionSupport;

/** The variables and specifications that a test class gives its files. */
final class ClassValues {
  private final List<RequestSpecification> applied = new ArrayList<>();

  /** Reads the members now, and gives what puts their values in place of the last file's. */
  Consumer<Extensions> read(ExtensionContext context) throws Exception {
    Map<String, Value> variables = new LinkedHashMap<>();
    Map<String, String> secrets = new LinkedHashMap<>();
    List<RequestSpecification> specifications = new ArrayList<>();
    SpringServer.address(context).ifPresent(address -> variables.put("host", Value.of(address)));
    for (Object instance : context.getRequiredTestInstances().getAllInstances()) {
      for (AccessibleObject member : members(instance, HttpFiles.Variable.class)) {
        HttpFiles.Variable variable =
            AnnotationSupport.findAnnotation(member, HttpFiles.Variable.class).orElseThrow();
        Object value = valueOf(member, instance);
        Map<?, ?> entries =
            value instanceof Map<?, ?> map && variable.value().isEmpty()
                ? map
                : Map.of(
                    variable.value().isEmpty() ? ((Member) member).getName() : variable.value(),
                    value);
        entries.forEach(
            (name, entry) -> {
              if (variable.secret()) {
                secrets.put(String.valueOf(name), String.valueOf(entry));
              } else {
                variables.put(String.valueOf(name), PlainValues.fromJava(entry));
              }
            });
      }
      for (AccessibleObject member : members(instance, HttpFiles.Specification.class)) {
        if (!(valueOf(member, instance) instanceof RequestSpecification specification)) {
          throw wrong(member, "must give a RequestSpecification");
        }
        specifications.add(specification);
      }
    }
    return extensions -> {
      extensions.variables.putAll(variables);
      extensions.secrets.putAll(secrets);
      extensions.specifications.removeAll(applied);
      extensions.specifications.addAll(specifications);
      applied.clear();
      applied.addAll(specifications);
    };
  }

  private static List<AccessibleObject> members(
      Object instance, Class<? extends Annotation> annotation) {
    List<AccessibleObject> members =
        new ArrayList<>(AnnotationSupport.findAnnotatedFields(instance.getClass(), annotation));
    members.addAll(
        AnnotationSupport.findAnnotatedMethods(
            instance.getClass(), annotation, HierarchyTraversalMode.TOP_DOWN));
    return members;
  }

  private static Object valueOf(AccessibleObject member, Object instance) throws Exception {
    if (member instanceof Method method && method.getParameterCount() > 0) {
      throw wrong(member, "must have no parameters");
    }
    Object value =
        member instanceof Method method
            ? ReflectionSupport.invokeMethod(method, instance)
            : ReflectionSupport.tryToReadFieldValue((Field) member, instance).get();
    if (value == null) {
      throw wrong(
          member,
          "is null\nfix: give it a value in its declaration, in @BeforeAll or in @BeforeEach");
    }
    return value;
  }

  private static RuntimeException wrong(AccessibleObject annotated, String fault) {
    Member member = (Member) annotated;
    return Failures.error(
        member.getDeclaringClass().getName()
            + "."
            + member.getName()
            + ", which @HttpFiles reads, "
            + fault);
  }
}
