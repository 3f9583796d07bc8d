@import dev.genkan.hub.directory.sponsor.AdStatus
@import dev.genkan.hub.rights.ContentPermissions
@import dev.genkan.validation.Form
@import dev.genkan.page.Page
@import dev.genkan.permission.Permissions
@import dev.genkan.hub.directory.sponsor.SponsorAd
@param Page page
@param SponsorAd ad
@param String member
@param Form<?> form
!{String path = "/admin/sponsor-ads/" + ad.id();}
<div class="row">
  <h1><a href="${page.link("/admin/items/" + ad.itemId())}"><bdi>${ad.itemName()}</bdi></a></h1>
  @template.directory.adStatus(page = page, ad = ad)
</div>
${page.errors(form)}
<section class="panel">
  <dl class="facts across">
    <div><dt>${page.text("directory.ad.reference")}</dt><dd><code>${ad.reference()}</code></dd></div>
    <div><dt>${page.text("field.username")}</dt><dd><bdi>${member}</bdi></dd></div>
    <div><dt>${page.text("directory.ad.interval")}</dt><dd>${page.text("directory.ad." + ad.interval())}</dd></div>
    <div><dt>${page.text("directory.ad.booked")}</dt><dd>${page.time(ad.createdAt())}</dd></div>
    @if(ad.endsAt() != null && ad.status() != AdStatus.CANCELLED)
      <div><dt>${page.text("field.until")}</dt><dd>${page.time(ad.endsAt())}</dd></div>
    @endif
  </dl>
  @template.directory.reason(page = page, reason = ad.reason())
  @if(ad.status().leadsTo(AdStatus.PENDING) && page.may(Permissions.SYSTEM_SETTINGS))
    @template.directory.post(page = page, path = path + "/paid", label = "directory.ad.markPaid", style = "primary")
  @endif
  @if(ad.status().leadsTo(AdStatus.ACTIVE) && page.may(ContentPermissions.ITEMS_APPROVE))
    @template.directory.post(page = page, path = path + "/approve", label = "directory.ad.start", style = "primary")
  @endif
  @if(ad.status().leadsTo(AdStatus.CANCELLED) && page.may(ContentPermissions.ITEMS_UPDATE))
    @template.directory.cancelAd(page = page, path = path + "/cancel")
  @endif
</section>
@if(ad.status().leadsTo(AdStatus.REJECTED) && page.may(ContentPermissions.ITEMS_REJECT))
  <form class="panel" method="post" action="${page.link(path + "/reject")}">
    ${page.csrf()}
    ${page.field(form, "reason").type("textarea").hint("directory.reason.hint")}
    <div><button class="button danger">${page.text("directory.reject")}</button></div>
  </form>
@endif
