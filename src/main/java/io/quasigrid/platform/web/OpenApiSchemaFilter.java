package io.quasigrid.platform.web;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;
import org.eclipse.microprofile.openapi.models.parameters.RequestBody;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.IndexView;
import org.jspecify.annotations.Nullable;

/**
 * Makes the schemas of the OpenAPI document say what Jackson really reads and writes, when the site is built. Enums are
 * spelt by their {@code toString}, and a {@link Nullable} field may be null. It also adds the descriptions that are kept
 * in resources/openapi/descriptions.properties.
 */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public final class OpenApiSchemaFilter implements OASFilter {
    private final IndexView index;
    private final Properties descriptions = new Properties();

    public OpenApiSchemaFilter(IndexView index) {
        this.index = index;
        try (InputStream file = getClass().getResourceAsStream("/openapi/descriptions.properties")) {
            descriptions.load(Objects.requireNonNull(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public Parameter filterParameter(Parameter parameter) {
        return parameter.description(descriptions.getProperty("?" + parameter.getName(), parameter.getDescription()));
    }

    /** A route that ignores its body takes it as a map. The document shows that as an object with no fields. */
    @Override
    public RequestBody filterRequestBody(RequestBody body) {
        body.getContent().getMediaTypes().values().stream()
                .filter(media -> media.getSchema().getAdditionalPropertiesSchema() != null)
                .forEach(media -> media.setSchema(OASFactory.createSchema()
                        .addType(SchemaType.OBJECT)
                        .maxProperties(0)
                        .description("Send {}.")));
        return body;
    }

    @Override
    public void filterOpenAPI(OpenAPI document) {
        document.getComponents().getSchemas().forEach((numberedName, schema) -> {
            // Where several classes have one simple name, the scanner adds a number to the later ones.
            String name = numberedName.replaceFirst("\\d+$", "");
            if (schema.getEnumeration() != null) {
                spellConstants(name, schema);
            } else if (schema.getProperties() != null) {
                allowNulls(name, schema.getProperties());
                schema.getProperties().forEach((field, property) -> describe(name, field, property));
            }
        });
    }

    private void spellConstants(String name, Schema schema) {
        Set<Object> javaNames = Set.copyOf(schema.getEnumeration());
        classesNamed(name)
                .filter(Class::isEnum)
                .map(type -> Arrays.stream(type.getEnumConstants())
                        .map(constant -> (Enum<?>) constant)
                        .toList())
                .filter(constants ->
                        javaNames.equals(constants.stream().map(Enum::name).collect(Collectors.toSet())))
                .findFirst()
                .ifPresent(constants -> schema.setEnumeration(
                        constants.stream().<Object>map(Enum::toString).toList()));
    }

    private void allowNulls(String name, Map<String, Schema> properties) {
        Map<String, Boolean> nullable = classesNamed(name)
                .filter(Class::isRecord)
                .map(OpenApiSchemaFilter::nullabilityOfFields)
                .min(Comparator.comparingLong(fields -> namesInOnlyOne(fields.keySet(), properties.keySet())))
                .orElse(Map.of());
        properties.forEach((field, property) -> {
            if (nullable.getOrDefault(field, false)) {
                allowNull(property);
            }
        });
    }

    private static long namesInOnlyOne(Set<String> first, Set<String> second) {
        return first.size()
                + second.size()
                - 2 * first.stream().filter(second::contains).count();
    }

    private static Map<String, Boolean> nullabilityOfFields(Class<?> record) {
        Map<String, Boolean> nullable = new HashMap<>();
        for (RecordComponent component : record.getRecordComponents()) {
            if (component.getAccessor().isAnnotationPresent(JsonUnwrapped.class)) {
                nullable.putAll(nullabilityOfFields(component.getType()));
            } else {
                nullable.put(component.getName(), component.getAnnotatedType().isAnnotationPresent(Nullable.class));
            }
        }
        for (Method getter : record.getDeclaredMethods()) {
            if (getter.isAnnotationPresent(JsonProperty.class)) {
                nullable.put(getter.getName(), getter.getAnnotatedReturnType().isAnnotationPresent(Nullable.class));
            }
        }
        return nullable;
    }

    private static void allowNull(Schema property) {
        if (property.getRef() != null) {
            property.addAnyOf(OASFactory.createSchema().ref(property.getRef()))
                    .addAnyOf(OASFactory.createSchema().addType(SchemaType.NULL))
                    .ref(null)
                    .setType(null);
        } else if (property.getType() != null && !property.getType().contains(SchemaType.NULL)) {
            List<SchemaType> types = new ArrayList<>(property.getType());
            types.add(SchemaType.NULL);
            property.setType(types);
        }
    }

    private void describe(String name, String field, Schema property) {
        if (property.getDescription() == null) {
            property.setDescription(descriptions.getProperty(name + "." + field, descriptions.getProperty(field)));
        }
    }

    private Stream<Class<?>> classesNamed(String simpleName) {
        return index.getKnownClasses().stream()
                .filter(type ->
                        type.name().toString().startsWith("io.quasigrid.") && simpleName.equals(type.simpleName()))
                .map(this::load);
    }

    private Class<?> load(ClassInfo type) {
        try {
            return Class.forName(type.name().toString(), false, getClass().getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }
}
