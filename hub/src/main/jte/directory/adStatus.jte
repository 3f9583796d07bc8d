@import dev.genkan.hub.directory.sponsor.AdStatus
@import dev.genkan.page.Page
@import dev.genkan.hub.directory.sponsor.SponsorAd
@param Page page
@param SponsorAd ad
<span class="badge ${ad.status() == AdStatus.ACTIVE ? "success" : ad.status() == AdStatus.REJECTED ? "error" : ad.status().leadsTo(AdStatus.REJECTED) ? "warning" : ""}">${page.text("directory.ad." + ad.status().id())}</span>
