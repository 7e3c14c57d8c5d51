package pdp9.objdump9.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A parsed JSON value. Parsing is strict: any slip in the syntax fails the test. */
record Json(Object value) {
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\G\\s*([\\[\\]{}:,]|true|false|null|-?(?:0|[1-9][0-9]*)"
              + "|\"(?:[ !#-\\[\\]-~]++|\\\\[\"\\\\nt]|\\\\u[0-9a-f]{4})*+\"|\\z)");
  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:u(....)|(.))");

  static Json parse(String text) {
    Matcher tokens = TOKEN.matcher(text);
    Json json = read(next(tokens), tokens);
    assertEquals("", next(tokens));
    return json;
  }

  private static String next(Matcher tokens) {
    assertTrue(tokens.find(), "not JSON");
    return tokens.group(1);
  }

  private static Json read(String token, Matcher tokens) {
    if (token.equals("[") || token.equals("{")) {
      return container(token.equals("{"), tokens);
    }
    return new Json(
        switch (token) {
          case "null" -> null;
          case "true", "false" -> Boolean.valueOf(token);
          default -> token.startsWith("\"") ? unquoted(token) : Integer.valueOf(token);
        });
  }

  private static Json container(boolean object, Matcher tokens) {
    List<Json> elements = new ArrayList<>();
    Map<String, Json> members = new LinkedHashMap<>();
    for (String token = next(tokens); !token.equals(object ? "}" : "]"); token = next(tokens)) {
      if (elements.size() + members.size() > 0) {
        assertEquals(",", token);
        token = next(tokens);
      }
      if (object) {
        assertEquals(":", next(tokens));
        assertFalse(members.containsKey(unquoted(token)), token);
        members.put(unquoted(token), read(next(tokens), tokens));
      } else {
        elements.add(read(token, tokens));
      }
    }
    return new Json(object ? members : elements);
  }

  private static String unquoted(String token) {
    assertTrue(token.startsWith("\""), token);
    return ESCAPE
        .matcher(token.substring(1, token.length() - 1))
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    escape.group(1) == null
                        ? escape.group().translateEscapes()
                        : Character.toString(Integer.parseInt(escape.group(1), 16))));
  }

  /** The value at a path such as {@code files.0.kind}. */
  Json at(String path) {
    Json json = this;
    for (String step : path.split("\\.")) {
      json =
          json.value instanceof Map<?, ?> map
              ? (Json) map.get(step)
              : json.list().get(Integer.parseInt(step));
      assertTrue(json != null, path);
    }
    return json;
  }

  Object get(String path) {
    return at(path).value;
  }

  List<Json> list() {
    return ((List<?>) value).stream().map(Json.class::cast).toList();
  }

  /** One member of each element. */
  List<Object> column(String name) {
    return list().stream().map(element -> element.get(name)).toList();
  }
}
