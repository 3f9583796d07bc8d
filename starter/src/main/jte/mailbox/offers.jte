@import dev.genkan.site.LocalPaths
@import dev.genkan.page.Page
@param Page page
@param Boolean resets
@param Boolean links
@param String callback
@if(resets)
  <p class="aside"><a href="${page.link("/auth/forgot")}">${page.text("mailbox.reset.title")}</a></p>
@endif
@if(links)
  <a class="button wide" href="${page.link(LocalPaths.withParameter("/auth/email", "callbackUrl", callback))}">${page.icon("mail")}${page.text("mailbox.link.title")}</a>
@endif
