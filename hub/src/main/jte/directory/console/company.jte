@import dev.genkan.hub.directory.company.Company
@import dev.genkan.hub.rights.ContentPermissions
@import dev.genkan.validation.Form
@import dev.genkan.page.Page
@param Page page
@param Company company
@param Form<?> form
!{String path = "/admin/companies/" + company.id();}
<div class="row spread">
  <h1><bdi>${company.name()}</bdi></h1>
  @if(company.active())
    <a class="button" href="${page.link(company.path())}">${page.text("directory.publicPage")}</a>
  @endif
</div>
<form class="panel" method="post" action="${page.link(path)}">
  @template.directory.console.companyFields(page = page, form = form)
  @if(page.may(ContentPermissions.ITEMS_UPDATE))
    <div><button class="button primary">${page.text("action.save")}</button></div>
  @endif
</form>
@if(page.may(ContentPermissions.ITEMS_DELETE))
  @template.directory.console.deletion(page = page, path = path, title = "directory.companies.delete")
@endif
