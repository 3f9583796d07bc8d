@import dev.genkan.analytics.DailyCounts
@import java.util.List
@import dev.genkan.page.Page
@param Page page
@param String title
@param List<DailyCounts.Day> days
@param Long total
@param Long peak
<figure class="panel chart">
    <figcaption class="row spread"><h2>${title}</h2><strong>${page.text("number", total)}</strong></figcaption>
    <svg viewBox="0 0 ${days.size() * 10} 100" preserveAspectRatio="none" role="img" aria-label="${page.text("analytics.summary", title, total, peak)}">
        @for(int index = 0; index < days.size(); index++)
            !{long count = days.get(index).count(); long height = count == 0 ? 1 : Math.max(3, 100 * count / peak);}
            <rect class="${count == 0 ? "none" : null}" x="${index * 10 + 1}" y="${100 - height}" width="8" height="${height}"><title>${page.date(days.get(index).date())}: ${page.text("number", count)}</title></rect>
        @endfor
    </svg>
    <div class="row spread hint"><span>${page.date(days.get(0).date())}</span><span>${page.text("analytics.peak", peak)}</span><span>${page.date(days.get(days.size() - 1).date())}</span></div>
</figure>
