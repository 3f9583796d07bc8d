@import dev.genkan.hub.rights.ContentPermissions
@import dev.genkan.validation.Form
@import dev.genkan.hub.directory.item.Item
@import dev.genkan.hub.directory.item.ItemContent
@import java.util.List
@import dev.genkan.hub.directory.item.Owners
@import dev.genkan.page.Page
@import dev.genkan.hub.directory.item.Status
@param Page page
@param Item item
@param ItemContent shown
@param List<Item> twins
@param List<String> newCategories
@param Form<?> approval
@param Form<?> rejection
@param Owners.Submitter submitter = null
!{String path = "/admin/review/" + item.id();}
!{boolean change = item.changeStatus() == Status.PENDING;}
<div class="row">
  <h1><bdi>${item.name()}</bdi></h1>
  @template.directory.status(page = page, item = item)
</div>
<dl class="facts across">
  @template.directory.submitter(page = page, submitter = submitter)
  <div><dt>${page.text("directory.sortBy.submitted_at")}</dt><dd>${page.time(item.submittedAt())}</dd></div>
  @if(item.isWaiting())
    <div><dt>${page.text("directory.due")}</dt><dd>${page.time(item.dueAt())}</dd></div>
  @endif
</dl>
${page.errors(approval)}
${page.errors(rejection)}
@template.directory.reason(page = page, reason = item.reason())
@for(Item twin : twins)
  <p class="banner warning">${page.text("directory.review.twin")} <a href="${page.link(twin.path())}"><bdi>${twin.name()}</bdi></a></p>
@endfor
@if(!newCategories.isEmpty())
  <p class="banner">${page.text("directory.review.newCategories", String.join(" · ", newCategories))}</p>
@endif
<div class="pair">
  @if(change)
    @template.directory.console.version(page = page, content = item.content(), title = "directory.review.public")
  @endif
  @template.directory.console.version(page = page, content = shown, title = change ? "directory.review.proposed" : item.isPublic() ? "directory.review.public" : "directory.review.submitted")
</div>
@if(page.may(ContentPermissions.ITEMS_APPROVE) && (change || !item.isPublic()))
  <form class="row" method="post" action="${page.link(path + "/approve")}">
    ${page.csrf()}
    <input type="hidden" name="version" value="${item.version()}">
    <button class="button primary">${page.icon("check")}${page.text("directory.approve")}</button>
  </form>
@endif
@if(page.may(ContentPermissions.ITEMS_REJECT) && item.status() != Status.REJECTED)
  <form class="panel" method="post" action="${page.link(path + "/reject")}">
    ${page.csrf()}
    <input type="hidden" name="version" value="${item.version()}">
    ${page.field(rejection, "reason").type("textarea").hint("directory.reason.hint")}
    <div><button class="button danger">${page.text(item.isPublic() && !change ? "directory.takeDown" : "directory.reject")}</button></div>
  </form>
@endif
