package io.quasigrid.platform.language;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import io.quarkus.jackson.ObjectMapperCustomizer;
import io.quasigrid.engine.text.Message;
import jakarta.inject.Singleton;
import java.io.IOException;

/** Writes a {@link Message} to JSON as its text in the request's language. */
@Singleton
final class JsonMessages implements ObjectMapperCustomizer {
    @Override
    public void customize(ObjectMapper mapper) {
        mapper.registerModule(new SimpleModule("messages").addSerializer(Message.class, new JsonSerializer<Message>() {
            @Override
            public void serialize(Message message, JsonGenerator json, SerializerProvider provider) throws IOException {
                json.writeString(Language.current().text(message));
            }
        }));
    }
}
