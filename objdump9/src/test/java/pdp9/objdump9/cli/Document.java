package pdp9.objdump9.cli;

import static org.junit.jupiter.api.Assertions.assertNotNull;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.Strictness;
import java.util.List;

/** A way into what --json printed, by paths such as {@code files.0.kind}. */
record Document(JsonElement element) {
  private static final Gson GSON =
      new GsonBuilder()
          .setStrictness(Strictness.STRICT)
          .setObjectToNumberStrategy(reader -> reader.nextInt())
          .create();

  static Document parse(String text) {
    return new Document(GSON.fromJson(text, JsonElement.class));
  }

  Document at(String path) {
    JsonElement found = element;
    for (String step : path.split("\\.")) {
      found =
          found.isJsonArray()
              ? found.getAsJsonArray().get(Integer.parseInt(step))
              : found.getAsJsonObject().get(step);
      assertNotNull(found, path);
    }
    return new Document(found);
  }

  Object get(String path) {
    return GSON.fromJson(at(path).element, Object.class);
  }

  List<Document> list() {
    return element.getAsJsonArray().asList().stream().map(Document::new).toList();
  }

  /** One member of each element. */
  List<Object> column(String name) {
    return list().stream().map(row -> row.get(name)).toList();
  }
}
