package org.workerpolicing.report;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes Gson refuse a record that lacks a component, where it would fill in zero or null. */
final class WholeRecords implements TypeAdapterFactory {
  /** Its message is the missing name. */
  static final class Missing extends JsonParseException {
    Missing(String name) {
      super(name);
    }
  }

  private final FieldNamingPolicy names;

  WholeRecords(FieldNamingPolicy names) {
    this.names = names;
  }

  @Override
  public <T> @Nullable TypeAdapter<T> create(Gson gson, TypeToken<T> type) {
    if (!type.getRawType().isRecord()) {
      return null;
    }
    TypeAdapter<T> plain = gson.getDelegateAdapter(this, type);
    List<String> required =
        Arrays.stream(type.getRawType().getDeclaredFields())
            .filter(field -> !Modifier.isStatic(field.getModifiers()))
            .filter(field -> !field.getAnnotatedType().isAnnotationPresent(Nullable.class))
            .map(names::translateName)
            .toList();
    return new TypeAdapter<T>() {
      @Override
      public void write(JsonWriter out, T value) throws IOException {
        plain.write(out, value);
      }

      @Override
      public T read(JsonReader in) {
        JsonObject json = JsonParser.parseReader(in).getAsJsonObject();
        for (String name : required) {
          if (!json.has(name) || json.get(name).isJsonNull()) {
            throw new Missing(name);
          }
        }
        return plain.fromJsonTree(json);
      }
    }.nullSafe();
  }
}
