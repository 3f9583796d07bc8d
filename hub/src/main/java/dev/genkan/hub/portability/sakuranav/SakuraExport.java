package dev.genkan.hub.portability.sakuranav;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.genkan.body.Sizes;
import dev.genkan.hub.portability.archive.Source;
import dev.genkan.hub.portability.archive.Unpacked;
import dev.genkan.hub.portability.report.Tally;
import dev.genkan.problem.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.codec.digest.HmacAlgorithms;
import org.apache.commons.codec.digest.HmacUtils;
import org.springframework.http.HttpStatus;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.JsonNode;

/** Opens the ZIP that a user of SakuraNav exports. */
public final class SakuraExport {
    private static final String DATA = "data.json";
    private static final int LARGEST_DATA = 50 * 1024 * 1024;
    // The same in every installation: the signature shows damage, not origin.
    private static final byte[] KEY = "SakuraNav-DataPortability-HMAC-Secret-v1".getBytes(UTF_8);
    private static final TypeReference<List<Map<String, Object>>> ROWS = new TypeReference<>() {};

    private SakuraExport() {}

    public static boolean describes(JsonNode manifest) {
        return manifest.path("signature").asString("").equals("__sakuranav__");
    }

    public static Source open(Unpacked zip, JsonNode manifest, Tally tally) throws IOException {
        Map<String, Source.File> files = new HashMap<>();
        for (String entry : zip.names()) {

            if (entry.startsWith("assets/")) {
                String name = entry.substring("assets/".length());
                files.put(name.replaceFirst("\\..*", ""), new Source.File(name, () -> zip.read(entry)));
            }
        }
        boolean sitesOnly = manifest.path("sitesOnly").asBoolean(false);
        Map<String, List<Map<String, Object>>> data =
                tables(verified(zip, manifest.path("dataSignature").asString("")));
        if (sitesOnly || !manifest.path("hasAppearance").asBoolean(false)) {
            data.remove("appearances");
        }
        return new SakuraSource(data, id -> Optional.ofNullable(files.get(id)), sitesOnly, tally);
    }

    private static byte[] verified(Unpacked zip, String signature) throws IOException {
        try (InputStream in = zip.read(DATA)) {
            byte[] data = in.readNBytes(LARGEST_DATA);
            if (in.read() >= 0) {
                throw Refusal.of(
                        HttpStatus.CONTENT_TOO_LARGE, "ZIP_FILE_TOO_LARGE", DATA, Sizes.describe(LARGEST_DATA));
            }
            String expected = new HmacUtils(HmacAlgorithms.HMAC_SHA_256, KEY).hmacHex(data);
            if (!signature.isEmpty() && !expected.equalsIgnoreCase(signature)) {
                throw Refusal.of(HttpStatus.BAD_REQUEST, "SIGNATURE_MISMATCH");
            }
            return data;
        }
    }

    private static Map<String, List<Map<String, Object>>> tables(byte[] data) {
        Map<String, List<Map<String, Object>>> tables = new HashMap<>();
        try (JsonParser parser = Fields.JSON.createParser(data)) {
            parser.nextToken();
            for (String name = parser.nextName(); name != null; name = parser.nextName()) {
                if (parser.nextToken() == JsonToken.START_ARRAY
                        && name.matches("tags|(card|site)(s|_tags|_relations)|appearances|notificationChannels")) {
                    tables.put(name, parser.readValueAs(ROWS));
                } else {
                    parser.skipChildren();
                }
            }
        } catch (JacksonException malformed) {
            throw Refusal.of(HttpStatus.BAD_REQUEST, "ZIP_FILE_DAMAGED", DATA);
        }
        // Or "clean" would replace a collection with nothing.
        if (!tables.containsKey("cards") && !tables.containsKey("sites")) {
            throw Refusal.of(HttpStatus.BAD_REQUEST, "ZIP_FILE_DAMAGED", DATA);
        }
        return tables;
    }
}
