package io.quasigrid.platform.language;

import io.quarkus.qute.CompletedStage;
import io.quarkus.qute.EngineBuilder;
import io.quarkus.qute.EvalContext;
import io.quarkus.qute.Expression;
import io.quarkus.qute.NamespaceResolver;
import io.quarkus.qute.ResultMapper;
import io.quarkus.qute.TemplateExtension;
import io.quarkus.qute.TemplateNode;
import io.quarkus.qute.ValueResolver;
import io.quasigrid.engine.text.Message;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletionStage;

/**
 * Messages in templates: {@code {t:pager.position.with('page', 2).with('pages', 9)}}. The expression is a {@link
 * Message}, so it can be passed to a tag. Any message, also one from Java, is written in the request's language.
 */
@Singleton
final class TemplateMessages {
    /** Above Qute's own, so that a key may end in a word such as "size" or "raw". */
    private static final int PRIORITY = 100;

    /** In a template: {@code {language:tag}}. */
    @TemplateExtension(namespace = "language")
    static String tag() {
        return Language.current().tag();
    }

    void register(@Observes EngineBuilder engine) {
        engine.addNamespaceResolver(NamespaceResolver.builder("t")
                        .resolve(part -> new Message(part.getName(), Map.of()))
                        .build())
                .addValueResolver(new Builder())
                .addResultMapper(new Writer());
    }

    /** Qute reads an expression part by part. A plain part lengthens the key, and a call adds an argument. */
    private static final class Builder implements ValueResolver {
        @Override
        public int getPriority() {
            return PRIORITY;
        }

        @Override
        public boolean appliesTo(EvalContext part) {
            return part.getBase() instanceof Message
                    && (part.getParams().isEmpty()
                            || part.getName().equals("with")
                            || part.getName().equals("nofollow"));
        }

        @Override
        public CompletionStage<Object> resolve(EvalContext part) {
            Message message = (Message) part.getBase();
            if (part.getParams().isEmpty()) {
                return CompletedStage.of(new Message(message.key() + "." + part.getName(), message.arguments()));
            }
            String name = part.getParams().get(0).getLiteral().toString();
            return part.evaluate(part.getParams().get(1))
                    .thenApply(value -> message.with(
                            name,
                            part.getName().equals("nofollow")
                                    ? new Markup.Nofollow(value.toString())
                                    : Objects.requireNonNullElse(value, "")));
        }
    }

    private static final class Writer implements ResultMapper {
        @Override
        public int getPriority() {
            return PRIORITY;
        }

        @Override
        public boolean appliesTo(TemplateNode.Origin origin, Object result) {
            return result instanceof Message;
        }

        @Override
        public String map(Object result, Expression expression) {
            return Language.current().html((Message) result);
        }
    }
}
