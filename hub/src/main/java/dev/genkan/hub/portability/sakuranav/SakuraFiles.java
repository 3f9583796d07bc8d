package dev.genkan.hub.portability.sakuranav;

import static java.util.stream.Collectors.joining;

import dev.genkan.hub.portability.archive.Source;
import dev.genkan.validation.Normalise;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import tools.jackson.databind.node.ObjectNode;

/** The uploads of an installation, by asset id. It notes which of them were asked for. */
final class SakuraFiles {
    private final SakuraInstallation source;
    private final Map<String, Stored> byId = new HashMap<>();
    private final Map<String, List<Stored>> byNote = new HashMap<>();
    private final Set<String> used = new HashSet<>();

    private record Stored(String id, String name, String oldPath) {}

    SakuraFiles(SakuraInstallation source) {
        this.source = source;
        for (Map<String, Object> asset : source.rows("assets", "ORDER BY rowid")) {
            Fields row = new Fields(asset);
            String id = row.text("id");
            String path = row.text("file_path");
            String extension = path.replaceFirst("(?s).*?(\\.\\w{1,10})?$", "$1");
            Stored file = new Stored(id, Normalise.orDefault(row.text("original_name"), id + extension), path);
            byId.put(id, file);
            byNote.computeIfAbsent(row.text("note_id"), note -> new ArrayList<>())
                    .add(file);
        }
    }

    Optional<Source.File> find(String id) {
        used.add(id);
        return Optional.ofNullable(byId.get(id))
                .flatMap(file -> source.upload(file.oldPath())
                        .map(path -> new Source.File(file.name(), () -> Files.newInputStream(path))));
    }

    long unused() {
        return byId.keySet().stream().filter(id -> !used.contains(id)).count();
    }

    /** Adds links to a note for the attachments that only their own row ties to it. */
    void linkAttachments(Map<String, Object> card) {
        if (!"note".equals(card.get("card_type")) || !(new Fields(card).json("card_data") instanceof ObjectNode data)) {
            return;
        }
        String content = data.path("content").asString("");
        String links = byNote.getOrDefault(String.valueOf(card.get("id")), List.of()).stream()
                .filter(file -> !content.contains("/" + file.id() + ")"))
                .map(file -> "\n\n[" + asMarkdown(file.name()) + "](/api/note-cards/file/" + file.id() + ")")
                .collect(joining());
        if (!links.isEmpty()) {
            card.put("card_data", data.put("content", content + links).toString());
        }
    }

    private static String asMarkdown(String name) {
        return name.replaceAll("\\s+", " ").replaceAll("[\\\\\\[\\]*_`<&~]", "\\\\$0");
    }
}
