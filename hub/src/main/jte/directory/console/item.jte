@import gg.jte.Content
@import dev.genkan.hub.rights.ContentPermissions
@import dev.genkan.page.Field
@import dev.genkan.validation.Form
@import dev.genkan.hub.directory.item.Item
@import java.util.List
@import dev.genkan.page.Page
@param Page page
@param Item item
@param Content fields
@param Form<?> belonging
@param List<Field.Option> companies
!{String path = "/admin/items/" + item.id();}
!{boolean live = item.deletedAt() == null;}
<div class="row spread">
  <div class="row">
    <h1><bdi>${item.name()}</bdi></h1>
    @template.directory.status(page = page, item = item)
  </div>
  <div class="row">
    @if(item.isPublic())
      <a class="button" href="${page.link(item.path())}">${page.text("directory.publicPage")}</a>
    @endif
    @if(live && page.may(ContentPermissions.ITEMS_REVIEW))
      <a class="button" href="${page.link("/admin/review/" + item.id())}">${page.text("directory.review")}</a>
    @endif
    @if(live && page.may(ContentPermissions.ITEMS_DELETE))
      @template.directory.post(page = page, path = path + "/delete", label = "action.delete", style = "danger")
    @elseif(item.deletedByStaff() && page.may(ContentPermissions.ITEMS_DELETE))
      @template.directory.post(page = page, path = path + "/restore", label = "directory.restore", style = "primary")
    @endif
  </div>
</div>
@template.directory.reason(page = page, reason = item.reason())
@if(live && page.may(ContentPermissions.ITEMS_UPDATE))
  <form method="post" action="${page.link(path)}">
    ${fields}
    <div><button class="button primary">${page.text("action.save")}</button></div>
  </form>
  @if(companies.size() > 1)
    <form class="panel" method="post" action="${page.link(path + "/company")}">
      ${page.csrf()}
      ${page.field(belonging, "companyId").type("select").options(companies)}
      <div><button class="button">${page.text("directory.saveCompany")}</button></div>
    </form>
  @endif
@else
  @template.directory.console.version(page = page, content = item.content(), title = "directory.review.submitted")
@endif
