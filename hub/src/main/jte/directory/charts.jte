@import dev.genkan.analytics.Chart
@import dev.genkan.page.Page
@import dev.genkan.hub.directory.statistics.Statistics
@param Page page
@param Statistics.Series series
<div class="pair">
  ${Chart.of(page, page.text("directory.views"), series.views())}
  ${Chart.of(page, page.text("directory.clicks"), series.clicks())}
</div>
