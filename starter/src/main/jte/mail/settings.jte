@import gg.jte.Content
@import dev.genkan.identity.CurrentUser
@import dev.genkan.page.Field
@import dev.genkan.validation.Form
@import dev.genkan.page.Page
@param Page page
@param Form<?> form
@param Form<?> trial
@param String source
@param String masked
@param Long waiting
@param String failure
@param Content confirm
<section class="panel" id="mail">
  <div class="row spread">
    <h2>${page.text("mail")}</h2>
    @if(!source.equals("none"))
      @template.parts.post(page = page, path = "/admin/settings/mail/test", label = page.text("mail.test"))
    @endif
  </div>
  <p class="muted">${page.text("mail.source." + source)}</p>
  @if(trial.refusal() != null)
    <p class="banner error" role="alert" tabindex="-1" autofocus>${page.text(trial.refusal().detail())}</p>
  @endif
  @if(!failure.isEmpty())
    <p class="banner warning">${page.text("mail.waiting", waiting)} <bdi>${failure}</bdi></p>
  @endif
  @if(page.user().orElseThrow().roles().contains(CurrentUser.SUPER_ADMIN))
    <details class="more" open="${form.refusal() != null}">
      <summary>${page.text(source.equals("console") ? "mail.edit" : "mail.enter")}</summary>
      <form method="post" action="${page.link("/admin/settings/mail")}">
        ${page.csrf()}
        ${page.errors(form)}
        <div class="pair">
          ${page.field(form, "host").id("mail-host").label("mail.host").autocomplete("off")}
          ${page.field(form, "port").id("mail-port").label("mail.port").type("number")}
          ${page.field(form, "security").id("mail-security").label("mail.security").type("select").options(Field.Option.named(page, "mail.security.", "starttls", "tls", "none"))}
        </div>
        <div class="pair">
          ${page.field(form, "username").id("mail-username").label("mail.username").hint("mail.username.hint").autocomplete("off")}
          ${page.field(form, "password").id("mail-password").label("mail.password").type("password").autocomplete("new-password").hint(masked.isEmpty() ? "mail.password.hint" : "mail.password.kept", masked)}
        </div>
        <div class="pair">
          ${page.field(form, "from").id("mail-from").label("mail.from").type("email").hint("mail.from.hint", page.site().url("/"))}
          ${confirm}
        </div>
        <div class="row">
          <button class="button primary">${page.text("mail.save")}</button>
          @if(source.equals("console"))
            <button class="button danger" formaction="${page.link("/admin/settings/mail/delete")}">${page.text("mail.remove")}</button>
          @endif
        </div>
      </form>
    </details>
  @else
    <p class="hint">${page.text("mail.superAdminOnly")}</p>
  @endif
</section>
