package io.quasigrid.site.routes;

import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;

/** A route of the site, found in the compiled classes so that none can be forgotten. */
record Route(String verb, String path, Method method) {

    static List<Route> all() {
        return new ClassFileImporter()
                .importPath("target/classes").stream()
                        .filter(type -> type.isAnnotatedWith(Path.class))
                        .flatMap(type -> type.getMethods().stream())
                        .map(JavaMethod::reflect)
                        .flatMap(Route::of)
                        .sorted(Comparator.comparing(Route::path).thenComparing(Route::verb))
                        .toList();
    }

    boolean isJson() {
        return path.startsWith("/api/");
    }

    boolean writes() {
        return !verb.equals(HttpMethod.GET);
    }

    boolean takesJsonBody() {
        return isJson()
                && Arrays.stream(method.getParameterTypes()).anyMatch(type -> type.isRecord() || type == Map.class);
    }

    /** The names of its query and form parameters, those of bean parameters included. */
    List<String> parameterNames() {
        List<String> names = new ArrayList<>();
        for (Parameter parameter : method.getParameters()) {
            nameOf(parameter, parameter.getName()).ifPresent(names::add);
            for (Field field : parameter.getType().getDeclaredFields()) {
                nameOf(field, field.getName()).ifPresent(names::add);
            }
        }
        return names;
    }

    @Override
    public String toString() {
        return verb + " " + path;
    }

    private static Stream<Route> of(Method method) {
        String path = ("/" + pathOf(method.getDeclaringClass()) + "/" + pathOf(method))
                .replaceAll("\\{(\\w+) *:[^/]*}", "{$1}")
                .replaceAll("/+", "/")
                .replaceFirst("(?<=.)/$", "");
        return Arrays.stream(method.getAnnotations())
                .map(Annotation::annotationType)
                .map(type -> type.getAnnotation(HttpMethod.class))
                .filter(Objects::nonNull)
                .map(verb -> new Route(verb.value(), path, method));
    }

    private static String pathOf(AnnotatedElement element) {
        Path path = element.getAnnotation(Path.class);
        return path == null ? "" : path.value();
    }

    private static Optional<String> nameOf(AnnotatedElement element, String declaredName) {
        return Optional.ofNullable(element.getAnnotation(RestQuery.class))
                .map(RestQuery::value)
                .or(() -> Optional.ofNullable(element.getAnnotation(RestForm.class))
                        .map(RestForm::value))
                .map(name -> name.isEmpty() ? declaredName : name);
    }
}
