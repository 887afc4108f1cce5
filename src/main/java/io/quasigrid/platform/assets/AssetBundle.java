package io.quasigrid.platform.assets;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.runtime.util.ClassPathUtils;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;

/** All the static files by their path below frontend/src, and one hash of their names and contents. */
record AssetBundle(SortedMap<String, Asset> files, String version) {

    static AssetBundle fromClassPath() throws IOException {
        SortedMap<String, Asset> files = new TreeMap<>();
        ClassPathUtils.consumeAsPaths("frontend", root -> files.putAll(read(root)));
        return of(files);
    }

    static AssetBundle fromFolder(Path root) {
        return of(read(root));
    }

    static List<Path> filesIn(Path root) {
        try (Stream<Path> paths = Files.walk(root)) {
            return paths.filter(Files::isRegularFile).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static AssetBundle of(SortedMap<String, Asset> files) {
        MessageDigest digest = DigestUtils.getSha256Digest();
        files.forEach((name, asset) -> {
            digest.update(name.getBytes(UTF_8));
            digest.update(asset.plain().getBytes());
        });
        return new AssetBundle(files, HexFormat.of().formatHex(digest.digest(), 0, 6));
    }

    private static SortedMap<String, Asset> read(Path root) {
        SortedMap<String, Asset> files = new TreeMap<>();
        try {
            for (Path file : filesIn(root)) {
                String name = root.relativize(file).toString().replace('\\', '/');
                files.put(name, Asset.of(name, Files.readAllBytes(file)));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return files;
    }
}
