@import dev.genkan.hub.rights.HubPlans
@import dev.genkan.hub.directory.item.Item
@import java.util.List
@import dev.genkan.page.Page
@import dev.genkan.plan.PlanGuard
@import dev.genkan.hub.directory.statistics.Statistics
@param Page page
@param Item item
@param Integer days
@param Statistics.Series series
@param PlanGuard guard
@param List<Statistics.Referrer> referrers
!{boolean advanced = guard.plan().canAccess(HubPlans.ADVANCED_ANALYTICS);}
<div>
  <a class="crumb" href="${page.link("/directory/mine")}">${page.text("directory.mine")}</a>
  <h1><bdi>${item.name()}</bdi></h1>
</div>
<div class="row spread">
  <nav class="sections" aria-label="${page.text("directory.period")}">
    @for(int period : List.of(7, 30, 90, 365))
      <a class="item" href="${page.link(page.path() + "?days=" + period)}" aria-current="${period == days ? "page" : null}">${page.text("directory.days", period)}</a>
    @endfor
  </nav>
  @if(advanced)
    <a class="button small" href="${page.url("/api/client/items/" + item.id() + "/statistics.csv?days=" + days)}">${page.icon("download")}CSV</a>
  @endif
</div>
@template.directory.charts(page = page, series = series)
<section class="panel" id="referrers">
  <h2>${page.text("directory.referrers")}</h2>
  @if(!advanced)
    @template.directory.needs(page = page, guard = guard, feature = HubPlans.ADVANCED_ANALYTICS)
  @elseif(referrers.isEmpty())
    <p class="muted">${page.text("directory.referrers.none")}</p>
  @else
    <ul class="list">
      @for(Statistics.Referrer referrer : referrers)
        <li><span class="grow"><bdi>${referrer.host()}</bdi></span>${page.text("number", referrer.views())}</li>
      @endfor
    </ul>
  @endif
</section>
<p class="hint">${page.text("directory.statistics.hint")}</p>
