@import dev.genkan.validation.Form
@import dev.genkan.oauth.Identity
@import java.util.List
@import java.util.Map
@import dev.genkan.page.Page
@param Page page
@param List<Identity> bound
@param Map<String, String> offered
@param Form<?> form
<section class="panel" id="providers">
  <h2>${page.text("oauth.linked")}</h2>
  <p class="muted">${page.text("oauth.linked.lead")}</p>
  ${page.errors(form)}
  @if(!bound.isEmpty())
    <ul class="list">
      @for(Identity identity : bound)
        <li>
          ${page.icon("link")}
          <span class="grow">
            <bdi>${identity.name()}</bdi>
            @if(!identity.usable())
              <span class="badge warning">${page.text("oauth.unusable")}</span>
            @endif
            <small><bdi>${identity.label()}</bdi></small>
          </span>
          @template.parts.post(page = page, path = "/profile/identities/" + identity.provider() + "/delete", label = page.text("oauth.unlink"), style = "small danger")
        </li>
      @endfor
    </ul>
  @endif
  @if(!offered.isEmpty())
    <div class="row">
      @for(Map.Entry<String, String> provider : offered.entrySet())
        <a class="button small" href="${page.url("/api/auth/oauth/" + provider.getKey())}">${page.icon("plus")}${page.text("oauth.link", provider.getValue())}</a>
      @endfor
    </div>
  @endif
</section>
