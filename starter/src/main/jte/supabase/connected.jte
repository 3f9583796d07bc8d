@import dev.genkan.validation.Form
@import dev.genkan.page.Page
@param Page page
@param Form<?> form
@param String email
<section class="panel" id="supabase">
    <h2>Supabase</h2>
    <p class="muted">${page.text("supabase.connected")} <bdi>${email}</bdi></p>
    ${page.errors(form)}
</section>
