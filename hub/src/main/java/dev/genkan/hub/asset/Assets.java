package dev.genkan.hub.asset;

import dev.genkan.hub.collection.Owner;
import dev.genkan.hub.collection.References;
import dev.genkan.problem.Refusal;
import dev.genkan.upload.StoredFile;
import dev.genkan.upload.Uploads;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Finds the files of collections. */
@Component
public class Assets {
    private final Uploads uploads;

    Assets(Uploads uploads) {
        this.uploads = uploads;
    }

    public Optional<StoredFile> find(Owner owner, String id) {
        return uploads.find(owner.id(), id).filter(AssetKind::covers);
    }

    /** Answers with the file that the reference names; a 404 if the owner has none such. */
    public void send(Owner owner, String reference, HttpServletRequest request, HttpServletResponse response) {
        uploads.send(
                References.files(reference).stream()
                        .findFirst()
                        .flatMap(id -> find(owner, id))
                        .orElseThrow(Refusal::notFound),
                request,
                response);
    }
}
