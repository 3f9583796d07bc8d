@import dev.genkan.validation.Form
@import dev.genkan.registration.Invitations
@import dev.genkan.paging.Listing
@import dev.genkan.page.Page
@param Page page
@param Listing<Invitations.Invitation> pending
@param Form<?> form
@param String link
<h1>${page.text("invitations")}</h1>
<section class="panel">
    <p class="muted">${page.text("invitations.lead")}</p>
    @if(!link.isEmpty())
        @template.parts.secret(page = page, lead = page.text("invitations.issued"), value = link)
    @endif
    <form method="post" action="${page.link("/admin/invitations")}">
        ${page.csrf()}
        ${page.errors(form)}
        ${page.field(form, "email").type("email").hint("invitations.email.hint").autocomplete("off")}
        <div><button class="button primary">${page.icon("link")}${page.text("invitations.issue")}</button></div>
    </form>
</section>
@if(pending.total() > 0)
    <section class="panel">
        <h2>${page.text("invitations.pending")}</h2>
        <ul class="list">
            @for(Invitations.Invitation invitation : pending.items())
                <li>
                    <span class="grow"><bdi>${invitation.email().isEmpty() ? page.text("invitations.anyone") : invitation.email()}</bdi><small>${page.text("expires")} ${page.time(invitation.expiresAt())}</small></span>
                    @template.parts.post(page = page, path = "/admin/invitations/" + invitation.id() + "/delete", label = page.text("action.revoke"), style = "small danger")
                </li>
            @endfor
        </ul>
    </section>
    ${page.pager(pending)}
@endif
