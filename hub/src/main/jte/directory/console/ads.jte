@import dev.genkan.page.Field
@import dev.genkan.validation.Form
@import dev.genkan.paging.Listing
@import dev.genkan.page.Page
@import dev.genkan.hub.directory.sponsor.SponsorAd
@param Page page
@param Listing<SponsorAd> ads
@param Form<?> filter
<h1>${page.text("directory.sponsor-ads")}</h1>
<form class="filters" action="${page.link("/admin/sponsor-ads")}">
  ${page.field(filter, "status").type("select").options(Field.Option.named(page, "directory.ad.", "", "pending_payment", "pending", "active", "expired", "rejected", "cancelled"))}
  <button class="button">${page.text("action.filter")}</button>
</form>
@if(ads.items().isEmpty())
  <p class="panel muted">${page.text("directory.ad.none")}</p>
@else
  <ul class="panel list wrapping rows">
    @for(SponsorAd ad : ads.items())
      <li>
        <div class="grow">
          <a href="${page.link("/admin/sponsor-ads/" + ad.id())}"><bdi>${ad.itemName()}</bdi></a>
          <small><code>${ad.reference()}</code> · ${page.text("directory.ad." + ad.interval())} · ${page.time(ad.createdAt())}</small>
        </div>
        @template.directory.adStatus(page = page, ad = ad)
      </li>
    @endfor
  </ul>
@endif
${page.pager(ads)}
