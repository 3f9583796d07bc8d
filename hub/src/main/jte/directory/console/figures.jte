@import dev.genkan.hub.directory.item.Items
@import dev.genkan.page.Page
@import dev.genkan.permission.Permissions
@import dev.genkan.hub.directory.statistics.Statistics
@param Page page
@param Items.Counts counts
@param Statistics.Series series
<div class="row spread">
  <h2>${page.text("directory")}</h2>
  @if(page.may(Permissions.ANALYTICS_EXPORT))
    <a class="button small" href="${page.url("/api/admin/analytics/directory.csv?days=365")}">${page.icon("download")}CSV</a>
  @endif
</div>
<dl class="figures">@template.directory.counts(page = page, counts = counts)</dl>
@template.directory.charts(page = page, series = series)
