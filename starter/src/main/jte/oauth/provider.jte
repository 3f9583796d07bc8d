@import gg.jte.Content
@import dev.genkan.page.Field
@import dev.genkan.validation.Form
@import java.util.List
@import dev.genkan.page.Page
@import dev.genkan.oauth.ProviderSummary
@param Page page
@param ProviderSummary provider
@param Form<?> form
@param List<Field> fields
@param Content confirm
!{String path = "/admin/settings/providers/" + provider.id();}
<h1>${page.text("oauth.provider", provider.name())}</h1>
<section class="panel">
  <h2>${page.text("oauth.redirectUri")}</h2>
  <p class="muted">${page.text(page.hasText("oauth.steps." + provider.id()) ? "oauth.steps." + provider.id() : "oauth.steps")}</p>
  <div class="banner secret">
    <code dir="ltr">${provider.redirectUri()}</code>
    <button type="button" class="button small" data-copy="${provider.redirectUri()}" data-copied="${page.text("action.copied")}">${page.icon("copy")}${page.text("action.copy")}</button>
  </div>
  <p class="hint">${page.text("oauth.redirectUri.hint")}</p>
</section>
<section class="panel">
  <h2>${page.text("oauth.credentials")}</h2>
  @if(provider.source().equals("environment"))
    <p class="muted">${page.text("error.PROVIDER_SET_BY_ENVIRONMENT")}</p>
    <div><a class="button" href="${page.link("/admin/settings#providers")}">${page.text("action.close")}</a></div>
  @else
    <form method="post" action="${page.link(path)}">
      ${page.csrf()}
      ${page.errors(form)}
      @for(Field field : fields)
        ${field}
      @endfor
      ${page.field(form, "enabled").type("checkbox").label("oauth.field.enabled")}
      ${confirm}
      <div class="row">
        <button class="button primary">${page.text("action.save")}</button>
        <a class="button" href="${page.link("/admin/settings#providers")}">${page.text("action.cancel")}</a>
        @if(provider.source().equals("console"))
          <button class="button danger" formaction="${page.link(path + "/delete")}">${page.text("action.remove")}</button>
        @endif
      </div>
    </form>
  @endif
</section>
