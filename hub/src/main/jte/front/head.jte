@import dev.genkan.page.Page
@param Page page
<link rel="stylesheet" href="${page.url("/front/appearance.css")}">
