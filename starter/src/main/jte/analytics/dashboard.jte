@import gg.jte.Content
@import dev.genkan.page.Page
@import dev.genkan.permission.Permissions
@param Page page
@param Long users
@param Integer days
@param Content signUps
@param Content signIns
<div class="row spread">
    <p class="muted">${page.text("users.count", users)} · ${page.text("analytics.period", days)}</p>
    @if(page.may(Permissions.ANALYTICS_EXPORT))
        <a class="button small" href="${page.url("/api/admin/analytics.csv?days=365")}">${page.icon("download")}CSV</a>
    @endif
</div>
<div class="pair">${signUps}${signIns}</div>
