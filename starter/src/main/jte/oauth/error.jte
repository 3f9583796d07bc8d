@import dev.genkan.page.Page
@param Page page
@param String title
@param String text
@param String path
@param String label
<h1>${title}</h1>
<p class="lead">${text}</p>
<a class="button primary wide" href="${page.link(path)}">${label}</a>
