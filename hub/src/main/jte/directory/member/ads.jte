@import dev.genkan.hub.directory.sponsor.AdStatus
@import dev.genkan.paging.Listing
@import dev.genkan.page.Page
@import dev.genkan.hub.directory.sponsor.SponsorAd
@param Page page
@param Listing<SponsorAd> ads
@template.directory.member.tabs(page = page, current = "ads")
@for(SponsorAd ad : ads.items())
  <section class="panel own">
    <div class="portrait">
      <div class="grow">
        <h2><bdi>${ad.itemName()}</bdi></h2>
        <small>
          ${page.text("directory.ad." + ad.interval())} · ${page.text("directory.ad.reference")} <code>${ad.reference()}</code>
          @if(ad.endsAt() != null && ad.status() != AdStatus.CANCELLED)
            · ${page.text("field.until")} ${page.time(ad.endsAt())}
          @endif
        </small>
      </div>
      @template.directory.adStatus(page = page, ad = ad)
    </div>
    @template.directory.reason(page = page, reason = ad.reason())
    @if(ad.paymentInstructions() != null)
      @template.directory.member.payment(page = page, instructions = ad.paymentInstructions())
    @endif
    @if(ad.status().leadsTo(AdStatus.CANCELLED))
      @template.directory.cancelAd(page = page, path = "/directory/mine/sponsor-ads/" + ad.id() + "/cancel")
    @endif
  </section>
@else
  <div class="empty">
    ${page.icon("star")}
    <h2>${page.text("directory.ad.empty")}</h2>
    <p class="muted">${page.text("directory.ad.empty.lead")}</p>
  </div>
@endfor
${page.pager(ads)}
