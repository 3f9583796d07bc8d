@import dev.genkan.language.Message
@param dev.genkan.page.Page page
@param dev.genkan.validation.Form<?> form
@param dev.genkan.hub.card.Card card = null
!{String path = card == null ? "/cards" : "/cards/" + card.id();}
!{Object twin = form.refusal() == null ? null : form.refusal().properties().get("existingId");}
<form hx-post="${page.link(path)}" hx-target="#dialog" hx-sync="this:drop">
  <h2 id="dialog-title">${page.text(card == null ? "card.add" : "card.edit")}</h2>
  ${page.errors(form)}
  ${page.field(form, "url").type("url").autocomplete("off").autofocus().below(@`
    @if(twin != null)
      <button type="button" class="button small twin" hx-get="${page.link("/cards/" + twin)}" hx-params="none">${page.text("card.openTwin")}</button>
    @endif
  `)}
  ${page.field(form, "name").autocomplete("off")}
  ${page.field(form, "description").type("textarea")}
  <div class="field">
    <label for="tag-input">${page.text("field.tags")}</label>
    <div class="input tag-input">
      @for(String name : dev.genkan.hub.tag.Tag.tidyAll(form.values("tags")))
        @template.home.chip(page = page, name = name)
      @endfor
      <input id="tag-input" name="tags" list="tag-suggestions" dir="auto" autocomplete="off" placeholder="${page.text("tag.placeholder")}"
             hx-get="${page.link("/tags/suggestions")}" hx-trigger="focus once, input delay:120ms" hx-target="#tag-suggestions" hx-sync="this:replace">
      <template>@template.home.chip(page = page, name = "")</template>
    </div>
    <datalist id="tag-suggestions"></datalist>
    <div class="errors">
      @for(Message message : form.errors("tags"))
        <p>${page.text(message)}</p>
      @endfor
    </div>
  </div>
  ${page.field(form, "content").type("textarea")}
  <div class="row spread">
    ${page.field(form, "pinned").type("checkbox")}
    @if(card != null)
      <small>${page.text("card.added")} ${page.time(card.createdAt())}</small>
    @endif
  </div>
  <div class="row">
    @if(card != null)
      <button type="button" class="button danger" hx-post="${page.link(path + "/delete")}" hx-params="none">${page.icon("trash")}${page.text("action.delete")}</button>
    @endif
    <span class="grow"></span>
    <button type="button" class="button" data-close>${page.text("action.cancel")}</button>
    <button class="button primary">${page.text("action.save")}</button>
  </div>
</form>
