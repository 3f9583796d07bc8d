@param dev.genkan.page.Page page
@param String title
@param String text
<h1>${title}</h1>
<p class="lead lines">${text}</p>
<a class="button" href="${page.link("/")}">${page.text("layout.home")}</a>
