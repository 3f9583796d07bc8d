package dev.genkan.language;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.ibm.icu.text.DateFormat;
import com.ibm.icu.text.MessageFormat;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.EncodedResource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.core.io.support.PropertiesLoaderUtils;

/**
 * Every text that people see, from the bundles {@code genkan/texts/<name>.<language>.properties} on the class path.
 * They are UTF-8 and use ICU's message format, plurals included. An application's bundles win over Genkan's, and a
 * text that a language lacks is shown in English.
 */
public final class Texts {
    private static final String OWN_BUNDLES = "genkan-";

    private final Map<Language, Map<String, String>> bundles = new ConcurrentHashMap<>();
    private final Map<String, MessageFormat> formats = new ConcurrentHashMap<>();

    Texts() {}

    /** Whether there is a text with this key. */
    public boolean has(String key) {
        return bundle(Language.ENGLISH).containsKey(key);
    }

    /** The text with this key, its placeholders filled. An unknown key is returned as it is. */
    public String get(Language language, String key, Object... arguments) {
        return get(language, Message.of(key, arguments));
    }

    /** The message in this language. */
    public String get(Language language, Message message) {
        String pattern = bundle(language).get(message.key());
        if (pattern == null) {
            pattern = bundle(Language.ENGLISH).get(message.key());
        }
        if (message.key().equals(Message.FIRST_KNOWN)) {
            String key = message.arguments().get(0).toString();
            return has(key) ? get(language, key) : message.arguments().get(1).toString();
        }
        if (pattern == null || message.arguments().isEmpty()) {
            return requireNonNullElse(pattern, message.key());
        }
        Object[] arguments = message.arguments().stream()
                .map(argument -> argument instanceof Message inner ? get(language, inner) : argument)
                .toArray();
        String source = pattern;
        MessageFormat format = formats.computeIfAbsent(
                language.code() + message.key(), unused -> new MessageFormat(source, language.locale()));
        synchronized (format) {
            return format.format(arguments[0] instanceof Map<?, ?> named ? named : arguments);
        }
    }

    /** The date and time as this language writes them, in the given zone. */
    public String dateTime(Language language, Instant time, ZoneId zone) {
        DateFormat format = DateFormat.getDateTimeInstance(DateFormat.MEDIUM, DateFormat.SHORT, language.locale());
        format.setTimeZone(com.ibm.icu.util.TimeZone.getTimeZone(zone.getId()));
        return format.format(time.toEpochMilli());
    }

    /** The day as this language writes it. */
    public String date(Language language, LocalDate day) {
        DateFormat format = DateFormat.getDateInstance(DateFormat.MEDIUM, language.locale());
        format.setTimeZone(com.ibm.icu.util.TimeZone.GMT_ZONE);
        return format.format(day.atStartOfDay(ZoneOffset.UTC).toInstant().toEpochMilli());
    }

    private Map<String, String> bundle(Language language) {
        return bundles.computeIfAbsent(language, Texts::load);
    }

    private static Map<String, String> load(Language language) {
        try {
            Resource[] files = new PathMatchingResourcePatternResolver(Texts.class.getClassLoader())
                    .getResources("classpath*:genkan/texts/*." + language.code() + ".properties");
            Arrays.sort(
                    files,
                    Comparator.comparing(
                            file -> !String.valueOf(file.getFilename()).startsWith(OWN_BUNDLES)));
            Map<String, String> texts = new HashMap<>();
            for (Resource file : files) {
                PropertiesLoaderUtils.loadProperties(new EncodedResource(file, UTF_8))
                        .forEach((key, text) -> texts.put(key.toString(), text.toString()));
            }
            return texts;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
