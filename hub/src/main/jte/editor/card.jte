@import gg.jte.Content
@import dev.genkan.hub.card.Card
@import dev.genkan.hub.card.CardType
@import dev.genkan.hub.home.Editing
@import dev.genkan.validation.Form
@import java.util.List
@import java.util.Locale
@import dev.genkan.validation.Normalise
@import dev.genkan.page.Page
@import java.util.stream.Stream
@param Page page
@param Editing editing
!{Form<?> form = editing.form(); CardType type = editing.type(); Card card = editing.card(); String group = type.group().name().toLowerCase(Locale.ROOT);}
!{Content twin = @`
    @if(!editing.twin().isEmpty())
        <button type="button" class="button small twin" hx-get="${page.link("/cards/" + editing.twin() + "/edit")}" hx-params="none">${page.text("card.openTwin")}</button>
    @endif
`;}
<form hx-post="${page.link(editing.path())}" hx-target="#dialog" hx-sync="this:drop" data-wide="${editing.isNote()}">
    <div class="row spread">
        <h2 id="dialog-title">${page.text((card == null ? "card.add." : "card.edit.") + group)}</h2>
        @if(card == null)
            <div class="switch">
                @for(String each : List.of("site", "note", "social"))
                    <button type="button" hx-get="${page.link("/cards/new?type=" + each)}" hx-include="closest form" hx-params="tags" aria-pressed="${String.valueOf(each.equals(group))}">${page.text("type." + each)}</button>
                @endfor
            </div>
        @endif
    </div>
    @if(editing.conflicts())
        <div class="banner warning stack" role="alert">
            <p>${page.text("card.conflict")}</p>
            <textarea id="newer" readonly rows="4" dir="auto" aria-label="${page.text("card.conflict.newer")}">${String.join("\n\n", Normalise.list(List.of(card.name(), card.url(), card.identity(), card.description(), card.content())))}</textarea>
        </div>
    @else
        ${page.errors(form)}
    @endif
    <input type="hidden" name="basedOn" value="${editing.basedOn()}">
    @if(card == null && group.equals("social"))
        <div class="field">
            <label for="type">${page.text("field.type")}</label>
            <select id="type" name="type" hx-get="${page.link("/cards/new")}" hx-include="closest form" hx-params="type,tags,name,description">
                @for(CardType each : editing.socialTypes())
                    <option value="${each.id()}" selected="${each.equals(type)}">${page.text(each.label())}</option>
                @endfor
            </select>
        </div>
    @else
        <input type="hidden" name="type" value="${type.id()}">
    @endif
    @if(type.has("url"))
        ${page.field(form, "url").type("url").autocomplete("off").autofocus().below(twin)}
    @endif
    @if(type.has("identity"))
        ${page.field(form, "identity").label(page.hasText("type." + type.id() + ".identity") ? "type." + type.id() + ".identity" : "field.identity").autocomplete("off").autofocus().below(twin)}
    @endif
    @if(editing.isNote())
        ${page.field(form, "name").label("field.title").autocomplete("off")}
        @template.editor.note(page = page, form = form)
    @elseif(group.equals("social"))
        <div class="pair">
            ${page.field(form, "name").autocomplete("off")}
            ${page.field(form, "description").label("field.hint").autocomplete("off")}
        </div>
    @else
        ${page.field(form, "name").autocomplete("off")}
        ${page.field(form, "description").type("textarea")}
    @endif
    @if(type.has("qrImage"))
        @template.editor.picture(page = page, form = form, name = "qrImage", stored = editing.stored(Card::qrImage))
    @endif
    @template.editor.tags(page = page, form = form)
    <details class="section" open="${Stream.of("icon", "letters", "color").anyMatch(field -> !form.errors(field).isEmpty())}">
        <summary>${page.text("field.icon")}</summary>
        <div class="stack">
            @template.editor.picture(page = page, form = form, name = "icon", stored = editing.stored(Card::icon), fetchable = editing.fetching() && type.has("url"))
            <div class="pair">
                ${page.field(form, "letters").autocomplete("off")}
                @template.editor.color(page = page, form = form, name = "color", stored = editing.stored(Card::color))
            </div>
        </div>
    </details>
    @if(type.has("todos"))
        @template.editor.more(page = page, editing = editing)
    @endif
    <div class="row spread">
        ${page.field(form, "pinned").type("checkbox")}
        @if(card != null)
            <small>${page.text("card.added")} ${page.time(card.createdAt())}</small>
        @endif
    </div>
    @template.editor.actions(page = page, delete = card == null ? "" : editing.path() + "/delete")
</form>
