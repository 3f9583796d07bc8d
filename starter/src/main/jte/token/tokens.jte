@import dev.genkan.token.ApiToken
@import dev.genkan.page.Field
@import dev.genkan.validation.Form
@import java.time.Instant
@import java.util.List
@import dev.genkan.page.Page
@param Page page
@param List<ApiToken> tokens
@param Form<?> form
@param String minted
@param Instant now
<section class="panel" id="tokens">
  <h2>${page.text("token.title")}</h2>
  <p class="muted">${page.text("token.lead")}</p>
  @if(!minted.isEmpty())
    @template.parts.secret(page = page, lead = page.text("token.minted"), value = minted)
  @endif
  @if(!tokens.isEmpty())
    <ul class="list">
      @for(ApiToken token : tokens)
        <li>
          ${page.icon("key")}
          <span class="grow">
            <bdi>${token.name()}</bdi> <code dir="ltr">${token.masked()}</code> <span class="badge">${page.text("token.scope." + token.scope())}</span>
            <small>
              @if(token.expiresAt() == null)
                ${page.text("token.forever")}
              @elseif(token.expiresAt().isAfter(now))
                ${page.text("expires")} ${page.time(token.expiresAt())}
              @else
                <span class="refused">${page.text("token.expired")}</span>
              @endif
              ·
              @if(token.lastUsedAt() == null)
                ${page.text("token.unused")}
              @else
                ${page.text("lastUsed")} ${page.time(token.lastUsedAt())}
              @endif
            </small>
          </span>
          @template.parts.post(page = page, path = "/profile/tokens/" + token.id() + "/delete", label = page.text("action.revoke"), style = "small danger")
        </li>
      @endfor
    </ul>
  @endif
  <details class="more" open="${form.refusal() != null}">
    <summary>${page.text("token.new")}</summary>
    <form method="post" action="${page.link("/profile/tokens#tokens")}">
      ${page.csrf()}
      ${page.errors(form)}
      <div class="pair">
        ${page.field(form, "name").id("token-name").autocomplete("off")}
        ${page.field(form, "scope").type("select").options(Field.Option.named(page, "token.scope.", "write", "read"))}
        ${page.field(form, "expiresInDays").type("number").hint("token.expiry.hint")}
      </div>
      <div><button class="button">${page.text("token.create")}</button></div>
    </form>
  </details>
</section>
