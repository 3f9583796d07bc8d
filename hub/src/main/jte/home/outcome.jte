@import dev.genkan.hub.collection.Step
@param dev.genkan.page.Page page
@param java.util.Optional<Step> step
@param dev.genkan.hub.card.Card card = null
!{Step made = step.orElse(null);}
<output data-cards-changed="${card == null ? "true" : "false"}"
        data-step="${made == null ? null : String.valueOf(made.id())}"
        data-action="${made != null && made.undone() ? "redo" : "undo"}"
        data-label="${page.text(made != null && made.undone() ? "step.redo" : "step.undo")}">
  @if(made != null)
    ${made.undone() ? page.text("step.undone", made.label()) : page.text(made.label())}
  @endif
</output>
@if(card != null)
  @template.home.card(page = page, card = card, replacing = true)
@endif
