@import dev.genkan.hub.card.Card
@import java.util.Optional
@import dev.genkan.page.Page
@import dev.genkan.hub.collection.Step
@param Page page
@param Optional<Step> step
@param Card card = null
@param String awaited = null
@param String notice = ""
!{Step made = step.orElse(null);}
<output data-step="${made == null ? null : String.valueOf(made.id())}" data-awaited="${awaited}"
        data-action="${made != null && made.undone() ? "redo" : "undo"}" data-label="${page.text(made != null && made.undone() ? "step.redo" : "step.undo")}">
    @if(made != null)
        ${made.undone() ? page.text("step.undone", made.label()) : page.text(made.label())}
    @endif
    ${notice}
</output>
@if(card != null)
    <template data-replace>@template.home.card(page = page, card = card)</template>
@endif
