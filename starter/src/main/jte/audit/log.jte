@import dev.genkan.audit.AuditEntry
@import gg.jte.Content
@import dev.genkan.page.Field
@import dev.genkan.validation.Form
@import java.util.List
@import dev.genkan.paging.Listing
@import dev.genkan.page.Page
@param Page page
@param Listing<AuditEntry> entries
@param Form<?> filter
@param Form<?> retention
@param Content confirm
<h1>${page.text("audit")}</h1>
<form class="filters" action="${page.link("/admin/audit")}">
  ${page.field(filter, "search").type("search")}
  ${page.field(filter, "kind").type("select").options(Field.Option.named(page, "audit.kind.", "", "signIn", "refusal", "account", "admin"))}
  ${page.field(filter, "from").type("date")}
  ${page.field(filter, "to").type("date")}
  <button class="button">${page.text("action.filter")}</button>
  <button class="button" formaction="${page.url("/api/admin/audit.csv")}">${page.icon("download")}CSV</button>
</form>
@if(entries.items().isEmpty())
  <p class="panel muted">${page.text("list.noMatch")}</p>
@else
  <div class="table" tabindex="0">
    <table>
      <thead>
        <tr>
          @for(String column : List.of("time", "action", "actor", "target", "address"))
            <th scope="col">${page.text("audit.column." + column)}</th>
          @endfor
        </tr>
      </thead>
      <tbody>
        @for(AuditEntry entry : entries.items())
          <tr>
            <td class="muted">${page.time(entry.createdAt())}</td>
            <td class="grow">
              <span class="${entry.kind().equals("refusal") ? "refused" : null}">${page.hasText("audit." + entry.action()) ? page.text("audit." + entry.action()) : entry.action()}</span>
              <small><bdi>${entry.detail()}</bdi></small>
            </td>
            <td><bdi>${entry.actor()}</bdi></td>
            <td class="grow"><bdi>${entry.target()}</bdi></td>
            <td class="muted"><bdi>${entry.address()}</bdi></td>
          </tr>
        @endfor
      </tbody>
    </table>
  </div>
@endif
${page.pager(entries)}
<details class="panel fold" open="${retention.refusal() != null}">
  <summary>${page.text("audit.retention")}</summary>
  <form method="post" action="${page.link("/admin/audit")}">
    ${page.csrf()}
    ${page.errors(retention)}
    <div class="pair">
      ${page.field(retention, "retentionDays").type("number").hint("audit.retention.hint")}
      ${confirm}
    </div>
    <div><button class="button primary">${page.text("action.save")}</button></div>
  </form>
</details>
