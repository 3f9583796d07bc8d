@param dev.genkan.page.Page page
@param dev.genkan.validation.Form<?> form
@param dev.genkan.hub.tag.Tag tag = null
!{String path = tag == null ? "/tags" : "/tags/" + tag.id();}
<form hx-post="${page.link(path)}" hx-target="#dialog" hx-sync="this:drop">
  <h2 id="dialog-title">${page.text(tag == null ? "tag.add" : "tag.edit")}</h2>
  ${page.errors(form)}
  ${page.field(form, "name").autocomplete("off").autofocus()}
  <div class="row end">
    <button type="button" class="button" data-close>${page.text("action.cancel")}</button>
    <button class="button primary">${page.text("action.save")}</button>
  </div>
  @if(tag != null)
    <div class="row apart">
      <button type="button" class="button small danger" hx-post="${page.link(path + "/delete")}">${page.text("tag.delete")}</button>
      @if(tag.count() > 0)
        <button type="button" class="button small danger" hx-post="${page.link(path + "/delete?withCards=true")}">${page.text("tag.deleteWithCards", tag.count())}</button>
      @endif
    </div>
  @endif
</form>
