@import dev.genkan.hub.card.Card
@import java.util.List
@param List<Card> cards
@for(Card card : cards)
    <button type="button" class="item" data-pick="${card.id()}"><bdi>${card.name()}</bdi><small>${card.site()}</small></button>
@endfor
