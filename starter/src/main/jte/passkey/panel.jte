@import java.util.List
@import dev.genkan.page.Page
@import dev.genkan.passkey.Passkey
@param Page page
@param List<Passkey> passkeys
@param String origin
@param Boolean waits
<section class="panel" id="passkeys">
  <h2>${page.text("passkey.title")}</h2>
  <p class="muted">${page.text("passkey.lead")}</p>
  @if(!passkeys.isEmpty())
    <ul class="list">
      @for(Passkey passkey : passkeys)
        <li>
          ${page.icon("key")}
          <span class="grow">
            <bdi>${passkey.name()}</bdi>
            <small>
              @if(passkey.lastUsedAt() == null)
                ${page.text("token.unused")}
              @else
                ${page.text("lastUsed")} ${page.time(passkey.lastUsedAt())}
              @endif
            </small>
          </span>
          <a class="button small danger" href="${page.link("/profile/passkeys/" + passkey.id() + "/delete")}">${page.text("action.remove")}</a>
        </li>
      @endfor
    </ul>
  @endif
  @if(waits)
    <p class="hint">${page.text("error.VERIFY_EMAIL_FIRST")}</p>
  @else
    @if(!origin.isEmpty())
      <div hidden data-passkey-origin="${origin}"><a class="button" href="${page.link("/profile/passkeys")}">${page.text("passkey.add")}</a></div>
      <script type="module" src="${page.asset("passkeys.js")}"></script>
    @endif
    @template.passkey.unavailable(page = page)
  @endif
</section>
