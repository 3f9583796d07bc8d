@import dev.genkan.hub.portability.report.ImportReport
@import java.util.List
@import dev.genkan.page.Page
@param Page page
@param String title
@param List<ImportReport.Note> notes
@if(!notes.isEmpty())
  <section class="panel">
    <h2>${page.text(title)}</h2>
    <ul class="list">
      @for(ImportReport.Note note : notes)
        <li><small class="tally">${note.where()}</small><span class="grow">${note.reason()}</span></li>
      @endfor
    </ul>
  </section>
@endif
