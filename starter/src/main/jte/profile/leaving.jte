@import gg.jte.Content
@import dev.genkan.validation.Form
@import dev.genkan.page.Page
@param Page page
@param Form<?> form
@param Content confirm
<details class="panel fold" id="leaving" open="${form.refusal() != null}">
  <summary class="refused">${page.text("profile.delete")}</summary>
  <form method="post" action="${page.link("/profile/delete")}">
    ${page.csrf()}
    <p class="muted">${page.text("profile.delete.lead")}</p>
    ${page.errors(form)}
    ${confirm}
    <div><button class="button danger">${page.icon("trash")}${page.text("profile.delete.submit")}</button></div>
  </form>
</details>
