package dev.genkan.hub.bookmarks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.ibm.icu.text.CharsetDetector;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/** Finds the code page of a file that is not Unicode. */
final class LegacyEncoding {

    private static final int SAMPLE_LENGTH = 64 * 1024;
    private static final int LONGEST_PASSAGE = 1000;
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final Pattern DECLARATION = Pattern.compile("(?i)<meta[^<>]{0,200}charset=[\"']?(\\w[\\w-]*+)");
    private static final Pattern HIGH_RUN = Pattern.compile("[\\x80-\\xFF]{3,}+");
    private static final Pattern EAST_ASIAN = Pattern.compile("(?i)shift_jis|euc-.*|gb.*|big5");

    /** Programs write the Windows superset under the name of the standard. */
    private static final Map<String, String> SUPERSETS = Map.of(
            "iso-8859-1", "windows-1252",
            "us-ascii", "windows-1252",
            "iso-8859-9", "windows-1254",
            "shift_jis", "windows-31j",
            "euc-kr", "x-windows-949",
            "gb2312", "GB18030");

    private LegacyEncoding() {}

    static Encoding guess(Path path, byte[] head, long limit) throws IOException {
        byte[] sample = passagesBeyondAscii(path, limit);
        Charset guessed = byStatistics(sample);
        Matcher declaration = DECLARATION.matcher(new String(head, ISO_8859_1));
        Charset declared = declaration.find() ? charsetThatFits(declaration.group(1), sample) : null;
        if (declared != null && new String(sample, declared).equals(new String(sample, guessed))) {
            return new Encoding(declared, null);
        }
        // Western is what careless programs declare for anything; another code page was named on purpose.
        Charset chosen = declared == null || declared.equals(WESTERN) ? guessed : declared;
        return new Encoding(chosen, Remark.of("bookmarks.guessedEncoding", chosen.name()));
    }

    private static Charset byStatistics(byte[] sample) {
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(sample);
        detector.dataEnd();
        String name = Objects.toString(detector.getDetectedCharset(), "");
        // The two share their small letters, and the Mac's is all but extinct.
        Charset detected = charsetThatFits(name.matches("(?i).*mac-?cyrillic") ? "windows-1251" : name, sample);
        boolean latin = hasOnlyAccents(sample);
        // On little text this detector takes a few accents for Cyrillic or Hebrew.
        if (detected != null && (!latin || EAST_ASIAN.matcher(name).matches())) {
            return detected;
        }
        return latin ? LatinCodePages.choose(sample) : secondOpinion(sample);
    }

    private static Charset secondOpinion(byte[] sample) {
        return Arrays.stream(new CharsetDetector().setText(sample).detectAll())
                .map(match -> charsetThatFits(match.getName(), sample))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(WESTERN);
    }

    /** Accents stand alone among ASCII letters, where other scripts make whole words of high bytes. */
    private static boolean hasOnlyAccents(byte[] sample) {
        String bytes = new String(sample, ISO_8859_1);
        int inRuns = bytes.length() - HIGH_RUN.matcher(bytes).replaceAll("").length();
        return inRuns * 2L < bytes.chars().filter(c -> c > 0x7F).count();
    }

    private static @Nullable Charset charsetThatFits(String name, byte[] sample) {
        String lowerCase = Text.lowerCase(name);
        try {
            Charset charset = Charset.forName(SUPERSETS.getOrDefault(lowerCase, name));
            boolean fits = new String(sample, charset).indexOf('\uFFFD') < 0;
            return fits && !charset.name().contains("UTF") ? charset : null;
        } catch (IllegalArgumentException unknownName) {
            return null;
        }
    }

    /** Addresses, icons and markup would drown the statistics. No code page uses these cuts inside a character. */
    private static byte[] passagesBeyondAscii(Path path, long limit) throws IOException {
        StringBuilder sample = new StringBuilder();
        StringBuilder passage = new StringBuilder();
        boolean wanted = false;
        try (InputStream in = new BufferedInputStream(Files.newInputStream(path))) {
            int next = 0;
            for (long count = 0; next >= 0 && count < limit && sample.length() < SAMPLE_LENGTH; count++) {
                next = in.read();
                if (next < ' ' || "<>\",;/".indexOf(next) >= 0) {
                    sample.append(wanted ? passage.append(' ') : "");
                    passage.setLength(0);
                    wanted = false;
                } else if (passage.length() < (wanted ? SAMPLE_LENGTH : LONGEST_PASSAGE) || next > 0x7F) {
                    wanted |= next > 0x7F;
                    passage.append((char) next);
                    next = passage.length() > SAMPLE_LENGTH ? -1 : next;
                }
            }
        }
        return sample.append(wanted ? passage : "").toString().getBytes(ISO_8859_1);
    }
}
