export const files = {
  'files.fileTooLarge': 'The file is larger than {megabytes} MB. Split it, or save it smaller.',
  'files.emptyFile': 'The file is empty.',
  'files.unsupportedFile': 'This is neither a PDF nor a PNG, JPEG, HEIC, WebP or GIF picture, whatever its name says.',
  'files.damagedInTransit': "The file that arrived doesn't match its checksum. Upload it again.",
  'files.tooManyUnattached': 'You have {limit} uploads that belong to no record. They are cleared after a day.',
  'files.storageFull':
    'You have stored {gigabytes} GB of files in the last year, which is the limit. Delete drafts that you no longer need.',
  'files.unknownUpload': 'One of these files is no longer on the server. Remove it and upload it again.',
  'files.wrongKindOfFile': "“{name}” is a kind of file that can't be used here.",
};
