@import dev.genkan.page.Page
@param Page page
@param String reason
@if(reason != null)
  <p class="reason"><strong>${page.text("field.reason")}</strong> <bdi class="lines">${reason}</bdi></p>
@endif
