package dev.genkan.hub.directory.curation;

import dev.genkan.audit.AuditLog;
import dev.genkan.guard.Guards;
import dev.genkan.hub.directory.Directory;
import dev.genkan.hub.directory.MemberMail;
import dev.genkan.hub.directory.company.Companies;
import dev.genkan.hub.directory.item.Item;
import dev.genkan.hub.directory.item.ItemContent;
import dev.genkan.hub.directory.item.ItemFiles;
import dev.genkan.hub.directory.item.ItemRows;
import dev.genkan.hub.directory.item.Items;
import dev.genkan.problem.Refusal;
import dev.genkan.validation.Normalise;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

@Component
class Curation {
    private final Directory directory;
    private final Items items;
    private final ItemRows rows;
    private final ItemFiles files;
    private final Companies companies;
    private final AuditLog audit;
    private final MemberMail mail;

    /** The company to which an item belongs; none if this is missing. */
    record Belonging(@Nullable String companyId) {
        Belonging {
            companyId = Normalise.blankToNull(companyId);
        }
    }

    Curation(
            Directory directory,
            Items items,
            ItemRows rows,
            ItemFiles files,
            Companies companies,
            AuditLog audit,
            MemberMail mail) {
        this.directory = directory;
        this.items = items;
        this.rows = rows;
        this.files = files;
        this.companies = companies;
        this.audit = audit;
        this.mail = mail;
    }

    Item create(ItemContent content) {
        return directory.change(() -> {
            files.requireUsable(content, Guards.requireUser().id(), null);
            return logged("item.created", rows.addApproved(List.of(content)).get(0), "");
        });
    }

    /** A change that the owner has proposed takes the edit along, or approving it would undo that. */
    Item edit(String id, UnaryOperator<ItemContent> edit) {
        return directory.change(() -> {
            Item item = items.live(id);
            ItemContent content = edit.apply(item.content());
            files.requireUsable(content, Guards.requireUser().id(), id);
            rows.rewrite(item, content);
            return logged("item.updated", id, "");
        });
    }

    Item setCompany(String id, Belonging belonging) {
        return directory.change(() -> {
            Item item = items.live(id);
            String companyId = belonging.companyId();
            String name = companyId == null
                    ? ""
                    : companies
                            .find(companyId)
                            .orElseThrow(() -> Refusal.invalid("companyId", "validation.company"))
                            .name();
            rows.setCompany(item, companyId);
            return logged("item.companySet", id, name);
        });
    }

    void delete(String id) {
        directory.change(() -> {
            Item item = items.live(id);
            rows.delete(item, true);
            audit.admin("item.deleted", item.name(), "");
            mail.tell(item.ownerId(), "item.deleted", item.name(), "", "/directory/mine?deleted=true");
        });
    }

    /** What its owner deleted is for the owner to bring back. */
    Item restore(String id) {
        return directory.change(() -> {
            Item item = items.get(id);
            if (!item.deletedByStaff()) {
                throw Refusal.of(
                        HttpStatus.CONFLICT, item.deletedAt() == null ? "ITEM_NOT_DELETED" : "DELETED_BY_OWNER");
            }
            rows.restore(item);
            return logged("item.restored", id, "");
        });
    }

    private Item logged(String action, String id, String detail) {
        Item item = items.get(id);
        audit.admin(action, item.name(), detail);
        return item;
    }
}
