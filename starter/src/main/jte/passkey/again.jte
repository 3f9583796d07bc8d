@import gg.jte.Content
@import dev.genkan.site.LocalPaths
@import dev.genkan.page.Page
@param Page page
@param Content button
<h1>${page.text("signIn")}</h1>
${button}
@template.passkey.unavailable(page = page)
<p class="aside"><a href="${page.link(LocalPaths.withParameter("/login", "callbackUrl", page.callbackUrl()))}">${page.text("passkey.otherWay")}</a></p>
