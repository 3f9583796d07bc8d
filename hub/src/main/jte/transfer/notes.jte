@param String title
@param java.util.List<dev.genkan.hub.portability.report.ImportReport.Note> notes
@if(!notes.isEmpty())
  <section>
    <h3>${title}</h3>
    <ul class="list notes" tabindex="0">
      @for(var note : notes)
        <li><small>${note.where()}</small><span class="grow">${note.reason()}</span></li>
      @endfor
    </ul>
  </section>
@endif
