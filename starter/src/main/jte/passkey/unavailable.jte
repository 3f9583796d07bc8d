@import dev.genkan.page.Page
@param Page page
<p class="hint" data-passkey-unavailable>${page.text("error.PASSKEYS_UNAVAILABLE")}</p>
